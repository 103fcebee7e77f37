def usage
  puts <<~TEXT
    open FILE
  TEXT
  exit 1
end
