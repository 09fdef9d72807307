import os
from pathlib import Path

# The tests build model files, and keep those builds out of the user's own cache.
os.environ.setdefault("RODSMITH_CACHE", str(Path(__file__).parents[2] / "target/model-cache"))
