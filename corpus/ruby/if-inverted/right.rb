if error.nil?
  commit
  finish(0)
else
  report(error)
end
