def each(first,
         last, step)
end
