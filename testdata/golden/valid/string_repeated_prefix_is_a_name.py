rr'a' bb'a' xb'a' print'a'
