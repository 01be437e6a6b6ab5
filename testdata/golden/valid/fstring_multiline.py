f'''top
{a}
  middle {b
}
end'''
