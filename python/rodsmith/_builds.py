"""The native modules that are built for model files.

Each is a whole copy of `_native`, with other models in it. An object of one module is of no use to another.
"""

import importlib.machinery
import importlib.util
import os
import sysconfig
from dataclasses import dataclass
from functools import cache
from pathlib import PurePath
from typing import Any

from . import _native
from ._messages import show_note, show_progress


@dataclass(frozen=True)
class ModelFiles:
    """A model file and its theory's, as they were when they were read."""

    path: str
    model: str
    theories: tuple[tuple[str, str], ...]

    @staticmethod
    def read(word: str, is_path: bool) -> "ModelFiles":
        path, model, theories = _native.model_files(word, is_path)
        return ModelFiles(path, model, tuple(theories))

    @property
    def name(self) -> str:
        return PurePath(self.path).stem


# A model: the name of one in this build, or its files.
Source = str | ModelFiles


def source(word: str | os.PathLike[str]) -> Source:
    """The model that a name or a path stands for."""
    if isinstance(word, str) and not _native.is_file(word):
        return word
    return ModelFiles.read(os.fspath(word), True)


def module_with(sources: list[Source]) -> tuple[Any, list[str | int]]:
    """A native module that has all of these models, and what it calls each of them."""
    names: list[str | int] = [source for source in sources if isinstance(source, str)]
    if len(names) == len(sources):
        return _native, names
    files = [ModelFiles.read(source, False) if isinstance(source, str) else source for source in sources]
    distinct = tuple(dict.fromkeys(files))
    return _built(distinct), [distinct.index(model) for model in files]


@cache
def _built(models: tuple[ModelFiles, ...]) -> Any:
    if sysconfig.get_config_var("Py_GIL_DISABLED"):
        raise RuntimeError(
            "a model file is built for Python's stable ABI, which a free-threaded Python cannot load: use an ordinary "
            "Python, or build the model in with RODSMITH_MODELS"
        )
    return _loaded(
        _native.build([(model.path, model.model, model.theories) for model in models], show_note, show_progress)
    )


@cache
def _loaded(path: str) -> Any:
    # The last part of the name must be the one that the module was compiled under.
    name = f"rodsmith._built_{PurePath(path).parent.name}._native"
    loader = importlib.machinery.ExtensionFileLoader(name, path)
    module = importlib.util.module_from_spec(importlib.machinery.ModuleSpec(name, loader, origin=path))
    loader.exec_module(module)
    return module
