"""Runs a command between two non-blocking pipes that are filled and emptied slowly.

It passes on its own input and the command's output, and the command's errors share that pipe.
"""

import os
import subprocess
import sys
import time

their_input, our_output = os.pipe()
our_input, their_output = os.pipe()
os.set_blocking(their_input, False)
os.set_blocking(their_output, False)
command = subprocess.Popen(sys.argv[1:], stdin=their_input, stdout=their_output, stderr=their_output)
os.close(their_input)
os.close(their_output)
with open(our_output, "wb") as pipe:
    while chunk := sys.stdin.buffer.read(50_000):
        time.sleep(0.1)
        pipe.write(chunk)
        pipe.flush()
time.sleep(0.3)
while chunk := os.read(our_input, 9_000):
    sys.stdout.buffer.write(chunk)
    time.sleep(0.002)
sys.exit(command.wait())
