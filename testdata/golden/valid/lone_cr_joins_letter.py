onetwo
