"""Times whole processes, from before they start until they have ended."""

import os
import select
import signal
import subprocess
import tempfile
import time
from dataclasses import dataclass


@dataclass
class Run:
    seconds: float
    output: str
    errors: str
    killed: bool
    mebibytes: float  # the peak of its largest process; 0 if it was not weighed


def read_until(stream, deadline):
    """Returns what the stream gave, and whether it ended in time."""
    chunks = []
    while select.select([stream], [], [], max(deadline - time.perf_counter(), 0))[0]:
        chunks.append(os.read(stream.fileno(), 1 << 16))
        if not chunks[-1]:
            return b"".join(chunks), True
    return b"".join(chunks), False


def run(command, limit, weigh=False):
    """A process that outlasts the limit is killed, and counts at the limit."""
    with tempfile.TemporaryFile("w+") as errors, tempfile.NamedTemporaryFile("r") as peak:
        # The kernel's own figure for our child would include this interpreter's memory.
        prefix = ["/usr/bin/time", "-q", "-f", "%M", "-o", peak.name] if weigh else []
        start = time.perf_counter()
        with subprocess.Popen(prefix + [str(word) for word in command], stdin=subprocess.DEVNULL,
                              stdout=subprocess.PIPE, stderr=errors,
                              start_new_session=True) as child:
            ended = False
            try:
                output, ended = read_until(child.stdout, start + limit)
            finally:
                if not ended:
                    os.killpg(child.pid, signal.SIGKILL)
        seconds = time.perf_counter() - start if ended else limit
        errors.seek(0)
        return Run(seconds, output.decode(errors="replace"), errors.read(), not ended,
                   int(peak.read() or 0) / 1024)
