divmod(
    1,
    # nothing
    # divides
    # by it
    0,
)
