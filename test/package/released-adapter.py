"""3DS behind the protocol of `semionline check`."""
import json
import sys
from fractions import Fraction

for line in sys.stdin:
    message = json.loads(line)
    if message["type"] == "start":
        total = Fraction(message["sum"])
        loads = [0, 0, 0]
    else:
        p = Fraction(message["size"])
        if 3 * (loads[0] + p) <= total:
            machine = 1
        else:
            machine = 2 if loads[1] <= loads[2] else 3
        loads[machine - 1] += p
        print(json.dumps({"machine": machine}), flush=True)
