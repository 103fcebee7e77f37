if error.nil?
  finish(0)
else
  report(error)
end
