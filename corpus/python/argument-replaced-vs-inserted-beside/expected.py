<<<<<<< left
path = join('.', site.config.source_dir, 'includes')
=======
path = join(site.config['source_dir'], 'includes')
>>>>>>> right
