def usage
  if verbose
    puts <<~TEXT
      open FILE
    TEXT
    exit 1
  end
end
