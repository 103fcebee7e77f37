def texts
  pair(<<~ONE, <<~TWO, 2)
    end
  ONE
    def
  TWO
  done
end
