if error
  report(error)
else
  finish(0)
end
