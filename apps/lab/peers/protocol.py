"""The Python side of the protocol that src/bench/peer.ts describes."""
import sys
import time

import numpy as np


def serve(version, tasks):
    """Times each call on standard input. A task is a function of (parameters, data)."""
    print(version, flush=True)
    for line in sys.stdin:
        task, *fields = line.rstrip('\n').split('\t')
        parameters, data = (np.array(field.split(), dtype=float) for field in fields)
        try:
            start = time.process_time()
            tasks[task](parameters, data)
            print(time.process_time() - start, flush=True)
        except Exception as error:
            print(' '.join(repr(error).split()), flush=True)
