render :index, layout: false, status: 404
