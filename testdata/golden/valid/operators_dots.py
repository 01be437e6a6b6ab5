from .... import a; b = ..., x[..], y.z
