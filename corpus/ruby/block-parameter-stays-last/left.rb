def each(first,
         last, &block)
end
