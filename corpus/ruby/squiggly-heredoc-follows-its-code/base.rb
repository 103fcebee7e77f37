def usage
  puts <<~TEXT
    open
  TEXT
  exit 1
end
