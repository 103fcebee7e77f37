if ready
  open(file)
  read(size)
  close(file)
end
