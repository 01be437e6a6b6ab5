match p:
    case [_, *_]: type T = int
