t'text' T""
