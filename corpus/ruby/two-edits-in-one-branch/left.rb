if ready && fresh
  open(file, "rb")
  read(size)
  close(file)
end
