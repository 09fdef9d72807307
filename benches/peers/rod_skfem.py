"""The paper's rod at its defaults in scikit-fem: cubic Hermite elements, Newton from zero, and a
verdict on stability."""

import numpy as np
from scipy.linalg import LinAlgError, cho_factor, cho_solve
from scipy.sparse import bmat
from skfem import Basis, BilinearForm, ElementLineHermite, LinearForm, MeshLine, condense, solve

NU, H = 0.6, 0.05  # with k0 = eps = E = 1
D = H**3 / (12 * (1 - NU**2))


def jet(u):
    return u.value, u.grad[0], u.hess[0, 0]


def bilinear(density):
    return BilinearForm(lambda trial, test, w: density(jet(trial), jet(test), w))


VV = bilinear(lambda a, b, _: D * a[2] * b[2])
VK = bilinear(lambda k, v, _: D * NU * k[0] * v[2])
KK = bilinear(lambda a, b, _: D * (a[0] * b[0] + (1 - NU) / 6 * a[1] * b[1] + a[2] * b[2] / 720))
FF = bilinear(
    lambda a, b, _: -(720 * a[0] * b[0] + 10 / 7 * a[2] * b[2] + 240 / 7 * ((1 + NU) * a[1] * b[1] + NU / 2 * (a[0] * b[2] + a[2] * b[0]))) / H
)


def vkf(v, k, f):
    return v[1] * (k[1] * f[0] + k[0] * f[1])


def kkf(a, b, f):
    return (2 * a[1] * b[1] * f[0] + (a[0] * b[1] + a[1] * b[0]) * f[1]) / 84 + a[0] * b[0] * f[2] / 28


CVK = bilinear(lambda k, v, w: vkf(v, k, jet(w.f)))
CVF = bilinear(lambda f, v, w: vkf(v, jet(w.k), f))
CKK = bilinear(lambda a, b, w: kkf(a, b, jet(w.f)))
CKF = bilinear(lambda f, k, w: vkf(jet(w.v), k, f) + kkf(jet(w.k), k, f))
LOADS = [LinearForm(lambda v, _: D * NU * jet(v)[2]), LinearForm(lambda k, _: D * k), LinearForm(lambda f, _: jet(f)[2] / 56)]


def run(nodes):
    """Returns the tip slope and whether the state is stable."""
    basis = Basis(MeshLine(np.array(nodes)), ElementLineHermite(), intorder=7)
    n, (root, tip) = basis.N, basis.nodal_dofs[:, [0, -1]].T
    held = np.concatenate([root, n + root, 2 * n + root, 2 * n + tip])
    vk = VK.assemble(basis)
    linear = bmat([[VV.assemble(basis), vk, None], [vk.T, KK.assemble(basis), None], [None, None, FF.assemble(basis)]], "csr")
    load = np.concatenate([form.assemble(basis) for form in LOADS])

    q = solve(*condense(linear, load, D=held))
    for _ in range(20):
        fields = {name: basis.interpolate(part) for name, part in zip("vkf", np.split(q, 3))}
        vk, vf, kk, kf = (form.assemble(basis, **fields) for form in (CVK, CVF, CKK, CKF))
        cubic = bmat([[None, vk, vf], [vk.T, kk, kf], [vf.T, kf.T, None]], "csr")
        hessian = linear + cubic
        step = solve(*condense(hessian, load - linear @ q - cubic @ q / 2, D=held))
        q += step
        # The next step would be about the square of this one.
        if np.linalg.norm(step) < 1e-4 * np.linalg.norm(q):
            break

    free = np.setdiff1d(np.arange(3 * n), held)
    dense, moving, stress = hessian.toarray(), free[free < 2 * n], free[free >= 2 * n]
    coupling = dense[np.ix_(stress, moving)]
    try:
        cho_factor(dense[np.ix_(moving, moving)] + coupling.T @ cho_solve(cho_factor(-dense[np.ix_(stress, stress)]), coupling))
    except LinAlgError:
        return q[tip[1]], False
    return q[tip[1]], True
