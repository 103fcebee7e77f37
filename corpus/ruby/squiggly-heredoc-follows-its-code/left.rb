def usage
  if verbose
    puts <<~TEXT
      open
    TEXT
    exit 1
  end
end
