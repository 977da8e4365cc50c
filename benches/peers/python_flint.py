"""The worker for python-flint. Its first line is `[modulus, a, b]`: 0 for Z, and two polynomials.

../compare/suite/worker.rs describes the conversation, and digest.rs the answer.
"""

import importlib
import json
import sys
import time

PRIME = 2**61 - 1
SHORTEST_RUN = 0.02


def main(point: int) -> None:
    # By name, so that the types can be checked where python-flint is not installed.
    flint = importlib.import_module("flint")
    modulus, *operands = json.loads(input())
    a, b = (flint.nmod_poly(f, modulus) if modulus else flint.fmpz_poly(f) for f in operands)
    product = a
    for request in sys.stdin:
        if request == "run()\n":
            start, count = time.process_time(), 0
            while (elapsed := time.process_time() - start) < SHORTEST_RUN:
                product = a * b
                count += 1
            print(elapsed / count, flush=True)
        elif request == "answer()\n":
            digest = 0
            for coefficient in reversed(product.coeffs()):
                digest = (digest * point + int(coefficient)) % PRIME
            print(digest, flush=True)
        else:
            print(flush=True)


if __name__ == "__main__":
    main(int(sys.argv[1]))
