def usage
  puts <<-TEXT
  open
  TEXT
  exit 2
end
