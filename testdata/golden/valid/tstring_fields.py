t'id = {uid!r:>{w}} {{}}'
