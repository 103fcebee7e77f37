path = join('.', 'includes')
