t"""
<p>{body}</p>
"""
