class Pump:
    @staticmethod
    @cache.timed(5)
    def rate(): return 1
