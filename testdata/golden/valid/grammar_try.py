try: pass
except A, B: pass
except (C, D) as problem: pass
except: pass
else: pass
finally: pass
try:
    pass
except* E as group:
    pass
