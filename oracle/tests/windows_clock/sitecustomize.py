"""With this folder on PYTHONPATH, times before 1970 fail as on Windows."""

import sys
import time

# Without its C half, `datetime` calls the functions of `time` patched below.
# The other modules cannot load without that half, and PySpark needs none.
for name in ("_datetime", "_zoneinfo", "numpy", "pandas", "pyarrow"):
    sys.modules[name] = None


def from_1970(function, is_earlier):
    def call(*given):
        if given and is_earlier(*given):
            raise OSError(22, "Invalid argument")
        return function(*given)

    return call


time.mktime = from_1970(time.mktime, lambda clock: clock[0] < 1970)
# `logging` keeps this one in a class, where it must not become a method.
time.localtime = staticmethod(
    from_1970(time.localtime, lambda seconds: seconds < 0)
)
time.gmtime = from_1970(time.gmtime, lambda seconds: seconds < 0)
