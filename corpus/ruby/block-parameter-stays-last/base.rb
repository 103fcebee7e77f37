def each(first,
         last)
end
