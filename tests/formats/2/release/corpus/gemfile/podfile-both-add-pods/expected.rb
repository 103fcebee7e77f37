platform :ios, '15.0'

target 'Shop' do
  use_frameworks!
  pod 'Charts'
  pod 'Lottie', '~> 4.0'
  pod 'Realm'
end
