# A comment comes first.

"module" 'in two parts'
"not one"

def plain():
    r'''raw'''
    'second'

def same_line(a: "no" = "no") -> "no": "yes"; "no"

async def parenthesised():
    # why
    (
        "yes"  # and
        "yes"
    )

class Formatted:
    "{}".format(1)

class Bytes:
    b"no"

class Joined:
    "no" f"{a}"

class Tuple: "no", "no"

class Late:
    a = 1
    "no"

def called():
    ("no")("no")

def long_operand():
    """no
    """ % 1

def continued(f=lambda: "no"):
    "yes" \
    "yes"

def annotated_with_lambda() -> lambda: "no": "yes"

if a:
    "no"
