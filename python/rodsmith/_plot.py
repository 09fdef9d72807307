"""What the `plot` methods share. matplotlib is imported only when one of them is called."""

import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native, _panels

if TYPE_CHECKING:
    from matplotlib.animation import FuncAnimation
    from matplotlib.axes import Axes as Axes
else:
    Axes = Any

# A new figure is as wide as one column of a journal, in inches.
_SIZE = (3.4, 2.6)
_FONT_SIZE = 8
# A value of d* is a spike if it is this many times the median.
_SPIKE = 4.0
_VARIANTS = {"ε": r"{\varepsilon}", "ϑ": r"{\vartheta}", "ℓ": r"{\ell}", "′": "'", "*": "^*"}
# What stands for each character that TeX would obey.
_IN_TEX = {
    **{character: f"\\{character}" for character in "$_%&#{}"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
}
# The legend's label and the marker of each kind of event.
_MARKERS = {
    "fold": ("limit point", "o", "black"),
    "branch": ("bifurcation point", "o", "white"),
    "plateau": ("plateau", "s", "black"),
    "cusp": ("cusp", "D", "black"),
    "peak": ("peak", "^", "black"),
}


def new_axes(ax: Axes | None, projection: str | None = None) -> Axes:
    """`ax`, or the axes of a new figure."""
    if ax is not None:
        return ax
    try:
        from matplotlib import pyplot
    except ImportError as cause:
        raise ImportError("plots need matplotlib: pip install matplotlib") from cause
    with pyplot.rc_context({"font.size": _FONT_SIZE}):
        axes: Axes = pyplot.figure(figsize=_SIZE, layout="constrained").add_subplot(projection=projection)
    axes.tick_params(labelsize=_FONT_SIZE)
    axes.locator_params(nbins=6)
    return axes


def plain(text: str) -> str:
    """Text that matplotlib does not take for mathematics."""
    from matplotlib import rcParams

    if not rcParams["text.usetex"]:
        return text.replace("$", r"\$")
    return "".join(_IN_TEX.get(character, character) for character in text)


def _command(letter: str) -> str:
    """LaTeX's command for a letter of a symbol that is not ASCII. Matplotlib's own mathematics takes it too."""
    if letter in _VARIANTS or letter.isascii():
        return _VARIANTS.get(letter, letter)
    name = unicodedata.name(letter).split()[-1]
    return f"{{\\{name.capitalize() if letter.isupper() else name.lower()}}}"


def label(name: str) -> str:
    """The words and the symbol for a quantity. Each prime after its name is a derivative."""
    stem = name.rstrip("'")
    words, symbol = _native.words_and_symbol(stem)
    primes = name[len(stem) :]
    if not symbol:
        return plain(words + primes)
    letter, _, below = "".join(map(_command, symbol)).partition("_")
    formula = f"${letter}{primes}" + (f"_{{{below}}}$" if below else "$")
    return formula if primes else f"{words} {formula}".strip()


def column(table: Mapping[str, NDArray[Any]], name: str) -> NDArray[np.float64]:
    """The numbers in a column of a table."""
    numeric = [key for key, values in table.items() if values.dtype != object]
    if name not in numeric:
        raise ValueError(f"unknown axis `{name}`. The choices are: {', '.join(numeric)}")
    return table[name].astype(float)


def curve(ax: Axes, x: ArrayLike, y: ArrayLike, steps: Iterable[bool | None], style: Mapping[str, Any]) -> Any:
    """Draws a curve in one colour, and returns that.

    Each of its `steps` is solid if it is True, which means stable, dashed if False, and left out if None.
    """
    from matplotlib.cbook import normalize_kwargs
    from matplotlib.lines import Line2D

    options, start = {"linewidth": 1.3, **normalize_kwargs(dict(style), Line2D)}, 0
    name = options.pop("label", None)
    for is_stable, run in groupby(steps):
        stop = start + len(list(run))
        if is_stable is not None:
            style = {"linestyle": "-" if is_stable else "--", **options}
            [line] = ax.plot(np.asarray(x)[start : stop + 1], np.asarray(y)[start : stop + 1], label=name, **style)
            options["color"], name = line.get_color(), None
        start = stop
    return options.get("color")


def mark(ax: Axes, kind: str, x: ArrayLike, y: ArrayLike) -> None:
    """Marks the events of one kind. The legend names each kind once."""
    name, marker, face = _MARKERS[kind]
    if np.size(x):
        style = {"marker": marker, "markersize": 4, "markerfacecolor": face, "color": "black", "zorder": 3}
        ax.plot(x, y, linestyle="none", label=once(ax, name), **style)  # type: ignore[arg-type]


def once(ax: Axes, name: str) -> str | None:
    """A label for the legend, unless that has it already."""
    return None if name in ax.get_legend_handles_labels()[1] else name


def arrow(ax: Axes, start: tuple[float, float], end: tuple[float, float], color: Any, linestyle: str = "-") -> None:
    """An arrow from one point to another."""
    shape = {"arrowstyle": "-|>", "color": color, "linestyle": linestyle, "shrinkA": 0, "shrinkB": 0, "linewidth": 0.8}
    ax.annotate("", xy=end, xytext=start, arrowprops={**shape, "mutation_scale": 9})


def finish(ax: Axes, x: str, y: str) -> Axes:
    """Names the axes, and adds a legend if anything has a label."""
    from matplotlib.ticker import ScalarFormatter

    ax.set(xlabel=label(x), ylabel=label(y))
    for axis in (ax.xaxis, ax.yaxis):
        if isinstance(formatter := axis.get_major_formatter(), ScalarFormatter):
            formatter.set_powerlimits((-3, 4))
            formatter.set_useMathText(True)
    # d* is a quotient, whose denominator can pass close to zero.
    if y == "d_star":
        values = np.concatenate([[], *(np.asarray(line.get_ydata(), dtype=float) for line in ax.lines)])
        values = values[np.isfinite(values)]
        if values.size and values.max() > _SPIKE * np.median(values) > 0:
            ax.set_ylim(0, _SPIKE * float(np.median(values)))
    if ax.get_legend_handles_labels()[1]:
        ax.legend(fontsize=ax.xaxis.label.get_fontsize())
    return ax


def shape(ax: Any, position: NDArray[np.float64], outline: ArrayLike, name: str, style: Mapping[str, Any]) -> Axes:
    """A surface to scale, with a dotted `outline` that the legend calls `name`."""
    is_new, ax = ax is None, _axes_in_space(ax)
    _surface(ax, position, style)
    return _finish_in_space(ax, is_new, outline, name)


def animation(
    ax: Any, surfaces: NDArray[np.float64], titles: Sequence[str], interval: float, style: Mapping[str, Any]
) -> "FuncAnimation":
    """Each of the `surfaces` in turn, in one box that holds them all. The first stays as a dotted outline."""
    is_new, ax, first = ax is None, _axes_in_space(ax), surfaces[0]
    from matplotlib.animation import FuncAnimation

    shown = [_surface(ax, first, style)]
    ax.auto_scale_xyz(*surfaces[np.isfinite(surfaces[..., 0])].T, had_data=True)
    _finish_in_space(ax, is_new, _panels.outline(first), "start")

    def draw(frame: int) -> list[Any]:
        shown.pop().remove()
        shown.append(_surface(ax, surfaces[frame], style))
        return [*shown, ax.set_title(titles[frame], fontsize=_FONT_SIZE)]

    return FuncAnimation(ax.figure, draw, frames=len(surfaces), interval=interval)


def _axes_in_space(ax: Any) -> Any:
    ax = new_axes(ax, "3d")
    if ax.name != "3d":
        raise ValueError('ax: a shape needs 3D axes, as from `figure.add_subplot(projection="3d")`')
    return ax


def _surface(ax: Any, position: NDArray[np.float64], style: Mapping[str, Any]) -> Any:
    from matplotlib.cbook import normalize_kwargs
    from matplotlib.collections import Collection

    defaults = {"color": "lightskyblue", "linewidth": 0, "rcount": position.shape[0], "ccount": position.shape[1]}
    return ax.plot_surface(*np.moveaxis(position, -1, 0), **{**defaults, **normalize_kwargs(dict(style), Collection)})


def _finish_in_space(ax: Any, is_new: bool, outline: ArrayLike, name: str) -> Axes:
    """Adds the `outline` and the legend, and makes the box to scale."""
    ax.plot(*np.transpose(outline), color="grey", linestyle=":", linewidth=0.9, label=once(ax, name))
    # The box has the proportions of all that is in it, but is nowhere too flat for its numbers.
    bounds = np.array([ax.xy_dataLim.intervalx, ax.xy_dataLim.intervaly, ax.zz_dataLim.intervalx])
    sizes = np.maximum(np.ptp(bounds, axis=1), 0.25 * np.ptp(bounds, axis=1).max())
    for axis, middle, size in zip("xyz", bounds.mean(axis=1), sizes, strict=True):
        ax.set(**{f"{axis}lim": (middle - size / 2, middle + size / 2), f"{axis}label": f"${axis}$"})
        ax.locator_params(axis=axis, nbins=round(5 * size / sizes.max()), min_n_ticks=1)
    ax.set_box_aspect(sizes)
    if is_new:
        ax.view_init(elev=25, azim=-120)
        # Panes, grids and the numbers of three axes would take more room than the strip, so one bar gives the scale.
        ax.set_axis_off()
        _scale_bar(ax, bounds)
    ax.legend(frameon=False, fontsize=ax.xaxis.label.get_fontsize(), loc="upper left")
    axes: Axes = ax
    return axes


def _scale_bar(ax: Any, bounds: NDArray[np.float64]) -> None:
    """A bar of a round length along x, in front of all that lies within the `bounds`."""
    size = np.ptp(bounds, axis=1).max()
    length = float(f"{size / 4:.0e}")
    x, y, z = bounds[:, 0] - [0, 0.08 * size, 0]
    ax.plot([x, x + length], [y, y], [z, z], color="black", linewidth=1)
    ax.text(x + length / 2, y - 0.04 * size, z, f"{length:g}", ha="center", va="top", fontsize=_FONT_SIZE)
