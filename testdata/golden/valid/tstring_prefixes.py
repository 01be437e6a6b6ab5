tr'\d{n}' Rt'{n}' TR""
