def usage
  if verbose
    puts <<-TEXT
  open
  TEXT
    exit 2
  end
end
