render :index, layout: false
