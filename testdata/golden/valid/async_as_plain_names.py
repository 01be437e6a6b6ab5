async = await = 1
x.async(await)
