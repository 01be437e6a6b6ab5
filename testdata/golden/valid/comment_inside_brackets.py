ports = [
    80,  # plain
    # secure
    443,
]
