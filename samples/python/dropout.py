"""Maps the liquid that drops out of a gas condensate: 10,000 TP flashes in one call.

Usage: python3 dropout.py target/fugax-linux-x64/libfugax.so samples/condensate.json
"""

import ctypes
import sys
from ctypes import c_char_p, c_int, c_size_t, c_void_p

import numpy as np
from numpy.ctypeslib import ndpointer

# From fugax.h.
T, P, V, PHASE_FRACTION, PHASE_VOLUME, X = 0, 1, 5, 9, 12, 15
LIQUID = 1
SKIP_ENERGIES, ONE_FEED = 32, 128

FEED = np.array([0.6, 2.4, 75, 8, 4, 2.5, 1.5, 1, 3.5, 1.5])


def load(path: str) -> ctypes.CDLL:
    fugax = ctypes.CDLL(path)
    doubles = ndpointer(np.float64, flags="C_CONTIGUOUS")
    fugax.fugax_message.argtypes = [c_char_p, c_size_t]
    fugax.fugax_message.restype = c_size_t
    fugax.fugax_open_file.argtypes = [c_char_p, ctypes.POINTER(c_void_p)]
    fugax.fugax_compound_count.argtypes = [c_void_p]
    fugax.fugax_flash_many.argtypes = [
        *(c_void_p, c_size_t, c_int, doubles, c_int, doubles, c_int),
        *(doubles, c_void_p, doubles, c_void_p),
    ]
    fugax.fugax_close.argtypes = [c_void_p]
    fugax.fugax_close.restype = None
    return fugax


def check(fugax: ctypes.CDLL, status: int) -> None:
    if status != 0:
        message = ctypes.create_string_buffer(fugax.fugax_message(None, 0) + 1)
        fugax.fugax_message(message, len(message))
        sys.exit(message.value.decode(errors="replace"))


def main(library: str, package_file: str) -> None:
    fugax = load(library)
    package = c_void_p()
    check(fugax, fugax.fugax_open_file(package_file.encode(), ctypes.byref(package)))
    if fugax.fugax_compound_count(package) != FEED.size:
        sys.exit(f"the package must have the {FEED.size} compounds of condensate.json")

    t, p = np.meshgrid(np.linspace(350, 530, 10), np.linspace(0.4e5, 400e5, 1000), indexing="ij")
    states = np.empty((*t.shape, X + 3 * FEED.size))
    options = ONE_FEED | SKIP_ENERGIES
    status = fugax.fugax_flash_many(package, t.size, T, t, P, p, options, FEED, None, states, None)
    check(fugax, status)
    fugax.fugax_close(package)

    liquid = states[..., PHASE_FRACTION + LIQUID] * states[..., PHASE_VOLUME + LIQUID]
    dropout = 100 * liquid / states[..., V]
    print("T [K]  most liquid [% of the volume]  at P [bar]")
    for row, column in enumerate(dropout.argmax(axis=1)):
        print(f"{t[row, 0]:5.0f} {dropout[row, column]:30.4f} {p[row, column] / 1e5:11.1f}")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(sys.argv[1], sys.argv[2])
