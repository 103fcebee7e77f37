def texts
  pair(<<~ONE, <<~TWO, 1)
    end
  ONE
    def
  TWO
  done
end
