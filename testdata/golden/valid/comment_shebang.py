#!/usr/bin/env python3
main()
