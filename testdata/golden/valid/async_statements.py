async def run(q):
    async with q as s:
        async for m in s:
            await m
