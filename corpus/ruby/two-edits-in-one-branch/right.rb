if ready
  open(file)
  read(size, buffer)
  close(file)
end
