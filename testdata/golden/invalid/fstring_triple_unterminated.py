f'''a
{b}
