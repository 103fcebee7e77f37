if ready && fresh
  open(file, "rb")
  read(size, buffer)
  close(file)
end
