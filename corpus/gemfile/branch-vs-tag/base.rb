gem "rake",
    git: "../rake"
