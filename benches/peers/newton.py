"""Newton's method for the NGSolve peers, on forms that are linearised by hand."""

from typing import Any

from ngsolve import InnerProduct


def solve(state: Any, tangent: Any, forces: Any, tolerance: float) -> None:
    """`tangent` is condensed, and both forms depend on `state`."""
    space, step = state.space, state.vec.CreateVector()
    first, inverse = None, None
    for _ in range(25):
        tangent.Assemble()
        forces.Assemble()
        if inverse is None:
            inverse = tangent.mat.Inverse(space.FreeDofs(True), inverse="sparsecholesky")
        else:
            inverse.Update()
        residual = forces.vec.CreateVector()
        residual.data = forces.vec + tangent.harmonic_extension_trans * forces.vec
        step.data = inverse * residual
        step.data += tangent.harmonic_extension * step
        step.data += tangent.inner_solve * forces.vec
        state.vec.data -= step
        work = abs(InnerProduct(step, forces.vec))
        first = first or work
        if work < tolerance**2 * first:
            return
    raise ArithmeticError("Newton's method did not converge")
